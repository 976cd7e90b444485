// The same guards must hold in the browser.
import './problems.test.js';
