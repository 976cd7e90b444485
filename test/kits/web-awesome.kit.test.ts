import { conformance } from './conformance.js';
import { shoelaceLike } from './shoelace-like.js';

conformance(shoelaceLike('wa', '@awesome.me/webawesome'));
