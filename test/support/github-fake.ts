// A loopback stand-in for GitHub's REST API. It refuses what GitHub's schemas and documented limits refuse.
import { createServer } from 'node:http';
import { Ajv } from 'ajv';
import { read } from './project.js';

const SCHEMAS = JSON.parse(read('test/data', 'github-requests.json'));
const ajv = new Ajv({ strict: false, validateFormats: false });
const BOT = { login: 'github-actions[bot]', type: 'Bot' };

function annotationFaults({ output }) {
  return (output?.annotations ?? []).flatMap(({ title = '', start_line, end_line, start_column }) => [
    title.length > 255 && 'a long title',
    start_line !== end_line && start_column !== undefined && 'columns on several lines',
    (start_line < 1 || end_line < start_line) && 'bad lines',
  ]);
}

function reviewFaults({ comments, event }, files) {
  const isInHunk = ({ path, line, start_line = line }) =>
    [...(files.find(({ filename }) => filename === path)?.patch ?? '').matchAll(/^@@ \S+ \+(\d+),(\d+)/gm)].some(
      ([, start, count]) => start_line >= Number(start) && line < Number(start) + Number(count),
    );
  return [
    event !== 'COMMENT' && 'a pending review',
    ...comments.map((each) => (!isInHunk(each) || each.start_line >= each.line) && 'a line outside the diff'),
  ];
}

function routesOf(state) {
  const runById = (id) => state.runs[id - 1];
  const showRun = ({ annotations, ...run }) => ({ ...run, output: { annotations_count: annotations.length } });
  const add = (list, item) => list[list.push({ id: list.length + 1, ...item }) - 1];
  return [
    [
      'POST',
      /^check-runs$/,
      'checks/create',
      annotationFaults,
      (body) => showRun(add(state.runs, { ...body, annotations: [...body.output.annotations] })),
    ],
    [
      'PATCH',
      /^check-runs\/(\d+)$/,
      'checks/update',
      annotationFaults,
      (body, id) => runById(id).annotations.push(...body.output.annotations) && showRun(runById(id)),
    ],
    ['GET', /^check-runs\/(\d+)$/, null, null, (_, id) => showRun(runById(id))],
    ['GET', /^commits\/\w+\/check-runs$/, null, null, () => ({ check_runs: state.runs.map(showRun) })],
    ['GET', /^pulls\/7\/files$/, null, null, () => state.files],
    ['GET', /^pulls\/7\/comments$/, null, null, () => state.reviewComments],
    [
      'POST',
      /^pulls\/7\/reviews$/,
      'pulls/create-review',
      reviewFaults,
      (body) => state.reviewComments.push(...body.comments) && add(state.reviews, body),
    ],
    ['GET', /^issues\/7\/comments$/, null, null, () => state.comments],
    [
      'POST',
      /^issues\/7\/comments$/,
      'issues/create-comment',
      () => [],
      (body) => add(state.comments, { ...body, user: BOT }),
    ],
    [
      'PATCH',
      /^issues\/comments\/(\d+)$/,
      'issues/update-comment',
      () => [],
      (body, id) => Object.assign(state.comments[id - 1], body),
    ],
  ];
}

/** `interfere(request)` may return `{ status, headers, applied }` to fail a request, before or after it takes effect. */
export async function startGitHub(
  finished,
  { prefix = '', files = [], comments = [], interfere = () => undefined } = {},
) {
  const state = { files, comments, runs: [], reviews: [], reviewComments: [], requests: [], faults: [] };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, state.url);
    const text = Buffer.concat(await request.toArray()).toString();
    const body = text && JSON.parse(text);
    const path = url.pathname.replace(`${prefix}/repos/acme/skills/`, '');
    const send = (status, data, headers) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(data));
    const name = `${request.method} ${path}`;
    state.requests.push(name);
    const [, pattern, operation, limits, handle] =
      routesOf(state).find(([method, each]) => method === request.method && each.test(path)) ?? [];
    if (!handle) return send(name.endsWith('/user') ? 403 : 404, { message: 'Not Found' });
    const faults = operation
      ? [
          !ajv.validate(SCHEMAS[operation], body) && ajv.errorsText(),
          body.body?.length > 65_536 && 'a long body',
          ...limits(body, state.files),
        ].filter(Boolean)
      : [];
    state.faults.push(...faults);
    if (faults.length > 0) return send(422, { message: faults.join() });
    const failure = interfere(name, state.requests.filter((each) => each === name).length);
    const result = failure && !failure.applied ? undefined : handle(body, pattern.exec(path)[1]);
    if (failure) return send(failure.status, { message: 'Failed' }, failure.headers);
    if (!Array.isArray(result)) return send(200, result);
    const [page, size] = [Number(url.searchParams.get('page') ?? 1), Number(url.searchParams.get('per_page') ?? 30)];
    url.searchParams.set('page', page + 1);
    return send(
      200,
      result.slice((page - 1) * size, page * size),
      page * size < result.length ? { link: `<${url}>; rel="next"` } : {},
    );
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  finished(() => server.close());
  state.url = `http://127.0.0.1:${server.address().port}${prefix}`;
  return state;
}
