// A script of its own, so that the page is not in the wrong theme while the rest of the gallery loads.
import { applyTheme } from './preferences.js';

applyTheme(document);
