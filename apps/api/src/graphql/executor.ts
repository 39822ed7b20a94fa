import { HeaderMap } from '@apollo/server';
import { isRecord } from '@charline/input';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { AbstractGraphQLDriver, GraphQLSchemaHost } from '@nestjs/graphql';
import { LRUCache } from 'lru-cache';
import { INLINE_LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { errorReply, type Reply } from '../reply';
import type { UnmountedApolloDriver } from './driver';
import { asSearch, type GraphRequest, parametersOf } from './parameters';
import { screen, type Screened, variableTypes } from './screen';
import { problemsIn, respellVariables } from './variables';
import { Workload } from './workload';

/** Answers a GraphQL request from its bytes to the bytes of the reply, so that a worker can take all of that on. */
@Injectable()
export class Executor implements OnModuleInit {
  /** A client sends the same few queries again and again. The key is the whole text. */
  private readonly screened = new LRUCache<string, Screened>({ max: 200 });
  private driver!: UnmountedApolloDriver;

  constructor(
    @Inject(ModuleRef) private readonly modules: ModuleRef,
    @Inject(GraphQLSchemaHost) private readonly host: GraphQLSchemaHost,
  ) {}

  onModuleInit(): void {
    this.driver = this.modules.get(AbstractGraphQLDriver, { strict: false });
  }

  answer(request: GraphRequest): Promise<Reply> {
    return this.execute(request, parametersOf(request), new Workload(false));
  }

  /** The reply, unless the request turns out to be work for a worker. */
  async answerIfLight(request: GraphRequest): Promise<Reply | undefined> {
    if (request.body.length > INLINE_LIMITS.bodyBytes) return undefined;
    const given = parametersOf(request);
    if (this.screen(given.query).heavy) return undefined;
    const workload = new Workload(true);
    const reply = await this.execute(request, given, workload);
    return workload.deferred ? undefined : reply;
  }

  private screen(query: unknown): Screened {
    if (typeof query !== 'string') throw new Refusal('BAD_REQUEST', 'Give the GraphQL text as "query".');
    const screened = this.screened.get(query) ?? screen(query, this.host.schema);
    if (query.length <= INLINE_LIMITS.bodyBytes) this.screened.set(query, screened);
    return screened;
  }

  private async execute(request: GraphRequest, given: Record<string, unknown>, workload: Workload) {
    const screened = this.screen(given.query);
    const types = variableTypes(screened, given.operationName, this.host.schema);
    const variables = isRecord(given.variables) ? given.variables : undefined;
    const respelled = {
      ...given,
      query: screened.query,
      ...(variables && { variables: respellVariables(variables, types) }),
    };
    const reply = await this.send(request, respelled, workload);
    const uncoerced = reply.status === 400 && reply.body.includes('"code":"BAD_USER_INPUT"');
    const problems = uncoerced && variables && problemsIn(variables, types);
    return problems ? errorReply(problems) : reply;
  }

  private async send({ method, headers }: GraphRequest, given: Record<string, unknown>, workload: Workload) {
    const response = await this.driver.apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method,
        headers: new HeaderMap(Object.entries(headers)),
        search: method === 'POST' ? '' : asSearch(given),
        body: given,
      },
      context: async () => workload,
    });
    return {
      status: response.status ?? 200,
      headers: Object.fromEntries(response.headers),
      // Only incremental delivery, which this version of GraphQL lacks, comes in chunks.
      body: response.body.kind === 'complete' ? response.body.string : '',
    };
  }
}
