// Reads the project's own examples: their `screens!` blocks, and the files that those name.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../examples", import.meta.url));

/** The page opens on the first. */
const OFFERED = [
  { name: "thermostat", title: "Thermostat", about: "Two screens, with icons and katakana" },
  { name: "printer", title: "3D printer", about: "A whole interface, with menus and languages" },
  { name: "charger", title: "Car charger", about: "A menu on the program's own data" },
  { name: "clock", title: "Clock", about: "Big digits" },
  { name: "meter", title: "Level meters", about: "Bars across and upright" },
  { name: "player", title: "Music player", about: "Titles that scroll, in any alphabet" },
  { name: "logo", title: "Logo", about: "A picture from an image file" },
];

/**
 * An example is one file, or a folder of modules. The one with the display comes first.
 * @param {string} name
 * @returns {{ path: string, text: string }[]}
 */
function sourcesOf(name) {
  const isFolder = existsSync(join(FOLDER, name));
  const folder = isFolder ? join(FOLDER, name) : FOLDER;
  const paths = isFolder
    ? readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()
    : [`${name}.rs`];
  const sources = paths
    .filter((path) => path.endsWith(".rs"))
    .flatMap((path) => {
      const whole = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
      // rustfmt ends a block with the first brace that starts a line.
      const blocks = whole.match(/^(?:\w+::)?screens! \{\n[^]*?^\}\n/gm);
      return blocks ? [{ path: path.replaceAll(sep, "/"), text: blocks.join("\n") }] : [];
    });
  if (sources.length === 0) throw new Error(`the example \`${name}\` has no \`screens!\` block`);
  /** @param {{ text: string }} source */
  const hasDisplay = ({ text }) => Number(/\bdisplay \w+ \{/.test(text));
  return sources.sort((one, other) => hasDisplay(other) - hasDisplay(one));
}

/**
 * @param {string} text
 * @returns {{ path: string, base64: string }[]}
 */
function filesNamedIn(text) {
  const strings = new Set(text.match(/(?<=")[\w/.-]+\.\w+(?=")/g));
  return [...strings]
    .filter((path) => statSync(join(FOLDER, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => ({ path, base64: readFileSync(join(FOLDER, path), "base64") }));
}

/** @returns {import("../src/work/format").Example[]} */
export function examples() {
  return OFFERED.map(({ name, title, about }) => {
    const sources = sourcesOf(name);
    const files = filesNamedIn(sources.map((source) => source.text).join("\n"));
    return { title, about, sources, files };
  });
}
