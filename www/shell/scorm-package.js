// Makes a SCORM 1.2 package: a zip of the site that opens one assignment, with a manifest.

import { siteFiles } from "./engine.js";

const TITLE = "Online bin stretching: homework";

/** @param {string[]} paths */
const manifest = (paths) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="binstretch-homework" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${TITLE}</title>
      <item identifier="homework" identifierref="site">
        <title>${TITLE}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="site" type="webcontent" adlcp:scormtype="sco" href="index.html">
${paths.map((path) => `      <file href="${path}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;

/**
 * The assignment is written into the page, because platforms do not keep the fragment of an address.
 * @param {string} link the assignment's fragment, escaped for HTML
 */
export async function scormPackage(link) {
  const [files, { strFromU8, strToU8, zipSync }] = await Promise.all([siteFiles(), import("fflate")]);
  const page = strFromU8(files["index.html"]).replace('id="app"', (id) => `${id} data-link="${link}"`);
  const zip = zipSync({ ...files, "index.html": strToU8(page), "imsmanifest.xml": strToU8(manifest(Object.keys(files))) });
  return new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (zip)], { type: "application/zip" });
}
