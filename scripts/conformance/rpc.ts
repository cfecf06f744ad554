import type { ChildProcess } from 'node:child_process';

export interface Message<Result = unknown> {
  id?: number;
  method?: string;
  params?: unknown;
  result?: Result;
  error?: { message: string };
}

/** JSON-RPC with a host on its standard input and output: a line for each message, or a `Content-Length` header. */
export class Rpc {
  /** What the host sent unasked. */
  readonly notifications: Message[] = [];
  readonly #waiting = new Map<number, (reply: Message) => void>();
  readonly #closed: Promise<unknown>;
  #unread = Buffer.alloc(0);
  #lastId = 0;

  constructor(
    private readonly child: ChildProcess,
    private readonly framing: 'lines' | 'headers',
  ) {
    this.#closed = new Promise((resolve) => child.on('close', resolve));
    child.stdout?.on('data', (chunk: Buffer) => {
      this.#unread = Buffer.concat([this.#unread, chunk]);
      for (let text = this.#take(); text !== undefined; text = this.#take()) {
        const message = JSON.parse(text) as Message;
        if (message.method) this.notifications.push(message);
        else this.#waiting.get(message.id as number)?.(message);
      }
    });
  }

  #take(): string | undefined {
    const gap = this.#unread.indexOf(this.framing === 'lines' ? '\n' : '\r\n\r\n');
    if (gap < 0) return undefined;
    const head = this.#unread.toString('utf8', 0, gap);
    const end = this.framing === 'lines' ? gap + 1 : gap + 4 + Number(/Content-Length: (\d+)/i.exec(head)?.[1]);
    if (end > this.#unread.length) return undefined;
    const text = this.framing === 'lines' ? head : this.#unread.toString('utf8', gap + 4, end);
    this.#unread = this.#unread.subarray(end);
    return text;
  }

  send(message: Message): void {
    const text = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.child.stdin?.write(
      this.framing === 'lines' ? `${text}\n` : `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`,
    );
  }

  /** The reply, which may hold an error. Rejects when the host exits first. */
  async ask<Result>(method: string, params: object = {}): Promise<Message<Result>> {
    const id = ++this.#lastId;
    const reply = new Promise<Message>((resolve) => this.#waiting.set(id, resolve));
    this.send({ id, method, params });
    const answer = await Promise.race([reply, this.#closed.then(() => undefined)]);
    if (!answer) throw new Error(`The host exited before it answered ${method}.`);
    return answer as Message<Result>;
  }

  /** The result of a request that must not fail. */
  async get<Result>(method: string, params: object = {}): Promise<Result> {
    const { result, error } = await this.ask<Result>(method, params);
    if (error) throw new Error(`${method} failed: ${error.message}`);
    return result as Result;
  }

  async close(): Promise<void> {
    this.child.stdin?.end();
    this.child.kill();
    await this.#closed;
  }
}
