import { folderContentsRule } from './folder-contents.js';

export default folderContentsRule('references', ['.md', '.txt', '.rst']);
