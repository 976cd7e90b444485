// These cases also run in a real browser.
import './items.cases.js';
import './selection.cases.js';
import './templates.cases.js';
