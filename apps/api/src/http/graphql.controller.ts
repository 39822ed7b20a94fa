import { All, Controller, Get, Inject, Options, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Executor } from '../graphql/executor';
import type { GraphRequest } from '../graphql/parameters';
import { Refusal } from '../refusal';
import { contentOf } from './content';
import { send } from './send';
import { WorkerPool } from './worker-pool';

/** The headers that Apollo reads. The token is not among them, and goes no further than its check. */
const PASSED_ON = ['accept', 'content-type', 'apollo-require-preflight', 'x-apollo-operation-name'];

const METHODS = 'GET, POST, OPTIONS';

const graphRequest = (request: Request): GraphRequest => ({
  method: request.method,
  headers: Object.fromEntries(
    PASSED_ON.flatMap((name) => (request.headers[name] ? [[name, String(request.headers[name])]] : [])),
  ),
  ...contentOf(request),
});

@Controller('graphql')
export class GraphController {
  constructor(
    @Inject(Executor) private readonly executor: Executor,
    @Inject(WorkerPool) private readonly workers: WorkerPool,
  ) {}

  @Post()
  post(@Req() request: Request, @Res() response: Response): Promise<void> {
    if (!request.is('json'))
      throw new Refusal('UNSUPPORTED_MEDIA_TYPE', 'Send a JSON body, with Content-Type: application/json.');
    return this.answer(request, response);
  }

  /** The explorer asks this, to learn whether the server is up. It grants nothing to other origins. */
  @Options()
  methods(@Res() response: Response): void {
    response.writeHead(204, { allow: METHODS }).end();
  }

  @Get()
  answer(@Req() request: Request, @Res() response: Response): Promise<void> {
    const graphql = graphRequest(request);
    return this.executor
      .answerIfLight(graphql)
      .then((reply) => (reply ? send(response, reply) : this.workers.answer({ graphql }, response)));
  }

  @All()
  otherMethod(@Req() { method }: Request, @Res() response: Response): never {
    response.setHeader('allow', METHODS);
    throw new Refusal('METHOD_NOT_ALLOWED', `Send GraphQL by POST or GET, not ${method}.`);
  }
}
