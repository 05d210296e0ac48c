// One process runs them all, so that they share a browser.

import "./access.js";
import "./glyphs.js";
import "./roms.js";
import "./screens.js";
import "./work.js";
