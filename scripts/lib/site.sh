# The steps that make the site. scripts/build, scripts/serve and Trunk's hook all use these steps.
#
# The site is the files of www/, index.html, and one WebAssembly module for each binary in src/bin/.

# The modules that the page hands work to. They are loaded only when they are needed.
WORKER_MODULES="work script workbook"

# copy_static_files FOLDER
copy_static_files() {
  mkdir -p "$1"
  need_npm_packages
  "$NPM_BIN/esbuild" www/styles/index.css --bundle --minify --log-level=warning --outfile="$1/styles/index.css"
  cp -R www/shell www/boot.js www/embed.js www/icon.svg www/course.html www/course.css "$1"
}

# copy_index FOLDER: leaves out the line that only Trunk reads.
copy_index() { sed '/data-trunk/d' index.html >"$1/index.html"; }

# compile_module NAME MODE FOLDER: writes NAME.js and NAME_bg.wasm into the folder. MODE is release or debug.
compile_module() {
  local name=$1 mode=$2 folder=$3
  local features=$name profile=wasm options=()
  case $name in
    page) features=ui profile=page ;;
    workbook) features=work,workbook ;;
    # This one module holds the readers and all searches, so it is optimised for size as the page is. A little inlining
    # at link time wins back most of the speed.
    api) profile=page options=(-- -C llvm-args=-inline-threshold=50) ;;
  esac
  local output=$profile
  if [ "$mode" = debug ]; then profile=dev output=debug; fi
  for_wasm cargo rustc --locked --target $WASM --profile $profile --bin "$name" --features "$features" \
    ${options[@]+"${options[@]}"}
  wasm-bindgen --target web --no-typescript --omit-default-module-path --out-dir "$folder" \
    "$WEB_TARGET/$WASM/$output/$name.wasm"
}

# optimise FILE: shrinks a WebAssembly file. A function is not inlined into its only caller, because that makes the
# gzipped file larger. The features that are enabled here are those that rustc uses.
optimise() {
  "$NPM_BIN/wasm-opt" -Os --one-caller-inline-max-function-size 20 --zero-filled-memory --gufa -Os \
    --reorder-functions-by-name --strip-debug --strip-producers --enable-bulk-memory --enable-nontrapping-float-to-int \
    --enable-sign-ext --enable-mutable-globals --enable-reference-types --enable-multivalue "$1" -o "$1"
}

# write_offline_page FOLDER: adds binstretch-offline.html, which holds the whole site in one file.
write_offline_page() { node scripts/lib/offline.mjs "$1"; }

# minify FOLDER: the scripts stay separate files, so that each finds its neighbours where its source says. The styles
# become one file, and so does the worker, because a user's bundler copies these two without following their imports.
minify() {
  local styles
  "$NPM_BIN/esbuild" "$1/shell/worker.js" --bundle --format=esm '--define:import.meta.url=""' --log-level=warning \
    --allow-overwrite --outfile="$1/shell/worker.js"
  find "$1" -name '*.js' -exec "$NPM_BIN/esbuild" --minify --charset=utf8 --log-level=warning \
    --allow-overwrite --outbase="$1" --outdir="$1" {} +
}

# add_versions FOLDER
add_versions() {
  node --input-type=module -e 'import { addVersions } from "./scripts/lib/versions.mjs"; addVersions(process.argv[1])' "$1"
}
