// Drawings as the pages of one PDF, in which shapes stay shapes and text stays text.

import bold from "@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf";
import normal from "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf";
import { strFromU8 } from "fflate";
import { jsPDF } from "jspdf";
import { svg2pdf } from "svg2pdf.js";

/** The size of PowerPoint's slides, in points. */
const PAGE = { width: 960, height: 540 };

/** The font lacks these signs. The paper's other script letters are plain too, so that they all look alike. */
const STAND_INS = new Map(Object.entries({ "✓": "√", "✗": "×", "𝒞": "C", "𝒟": "D", ℱ: "F", ℋ: "H" }));

/**
 * @param {string} title
 * @param {AsyncIterable<SVGSVGElement>} drawings
 */
export async function pdfFile(title, drawings) {
  const pdf = new jsPDF({
    unit: "pt",
    format: [PAGE.width, PAGE.height],
    orientation: "landscape",
    compress: true,
    putOnlyUsedFonts: true,
  });
  pdf.setProperties({ title });
  // The drawings ask for Arial. Arimo is a free font with the same widths, so it can be part of the file.
  for (const [weight, bytes] of Object.entries({ normal, bold })) {
    pdf.addFileToVFS(weight, strFromU8(bytes, true));
    pdf.addFont(weight, "Arial", weight);
  }
  let pages = 0;
  for await (const drawing of drawings) {
    if (pages++ > 0) pdf.addPage();
    replaceMissingSigns(drawing);
    await svg2pdf(drawing, pdf, PAGE);
  }
  return pdf.output("blob");
}

/** @param {SVGSVGElement} drawing */
function replaceMissingSigns(drawing) {
  const texts = document.createTreeWalker(drawing, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = /** @type {Text} */ (texts.currentNode);
    text.data = [...text.data].map((sign) => STAND_INS.get(sign) ?? sign).join("");
  }
}
