import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const COLOURS: Record<string, string> = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' };
const LINE_HEIGHT = 18;
const CHARACTER_WIDTH = 7.9;
const MARGIN = 16;

export function cliOutput(cwd: string, args: string[], env: Record<string, string> = {}): string {
  return spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    encoding: 'utf8',
  }).stdout;
}

function toSpans(line: string): string {
  const style = { colour: '#e6edf3', bold: false, dim: false };
  return line
    .split(/\x1B\[(\d+)m/)
    .map((piece, index) => {
      if (index % 2 === 0) {
        const text = piece.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(' ', '\u00A0');
        return (
          text &&
          `<tspan fill="${style.dim ? '#8b949e' : style.colour}"${style.bold ? ' font-weight="bold"' : ''}>${text}</tspan>`
        );
      }
      if (piece.startsWith('3')) style.colour = COLOURS[piece] ?? '#e6edf3';
      else Object.assign(style, { bold: piece === '1', dim: piece === '2' });
      return '';
    })
    .join('');
}

/** The built CLI's coloured output in a folder, as an SVG image. */
export function terminalPicture(command: string, cwd: string): string {
  const lines = [`$ ${command}`, ...cliOutput(cwd, [], { FORCE_COLOR: '1' }).trimEnd().split('\n')];
  const columns = Math.max(...lines.map((line) => line.replace(/\x1B\[\d+m/g, '').length));
  const [width, height] = [Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  const texts = lines.map(
    (line, index) => `<text x="${MARGIN}" y="${MARGIN + 13 + index * LINE_HEIGHT}">${toSpans(line)}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="13">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${texts.join('\n')}
</svg>
`;
}
