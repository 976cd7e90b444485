import { conformance } from './conformance.js';
import { shoelaceLike } from './shoelace-like.js';

conformance(shoelaceLike('sl', '@shoelace-style/shoelace'));
