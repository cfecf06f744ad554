// Prints each pattern that searches a skill's body, as JSON. It is a process of its own, because watching
// RegExp.prototype.exec slows every pattern in a process for good.
import { problemsIn, withMethod, withoutPrefilters } from './prefilters.js';

const BODY = 'List the changes.';
const patterns = new Map();
const recording = (exec) =>
  function (text) {
    const isSearch = (this.global || this.sticky) && text.indexOf(BODY) >= 0;
    if (isSearch) patterns.set(this.source, this.flags);
    return exec.call(this, text);
  };

withMethod(RegExp.prototype, 'exec', recording, () => withoutPrefilters(() => problemsIn([BODY])));
console.log(JSON.stringify([...patterns]));
