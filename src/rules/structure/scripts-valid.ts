import { folderContentsRule } from './folder-contents.js';

export default folderContentsRule('scripts', ['.py', '.sh', '.js', '.ts', '.bash', '.rb']);
