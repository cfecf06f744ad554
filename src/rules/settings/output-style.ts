import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { BUILT_IN_OUTPUT_STYLES } from '../../hosts/names.js';
import { defineRule } from '../rule.js';
import { settings } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'settings.output-style',
  severity: 'warning',
  docs: {
    summary: '`outputStyle` is a near miss of a built-in style or one of this repository.',
    source: SOURCES.outputStyles,
    bad: settings({ outputStyle: 'Explanitory' }),
    good: settings({ outputStyle: 'Explanatory' }),
  },
  config({ kind, file: { data } }, { report, project }) {
    const style = data?.text('outputStyle');
    if (kind !== 'settings' || !data || !style) return;
    const own = project.components.filter((component) => component.kind === 'output-style').map(({ name }) => name);
    const styles = [...BUILT_IN_OUTPUT_STYLES, ...own];
    const meant = styles.includes(style) ? undefined : nearMiss(style, styles);
    if (meant)
      report({
        span: data.spanOf('outputStyle'),
        message: `No output style is named ${quote(style)}.`,
        help: `Did you mean ${quote(meant)}?`,
      });
  },
});
