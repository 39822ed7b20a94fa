import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { Response } from 'express';
import { REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { errorReply } from '../reply';
import { send } from './send';

/** Errors that Express and Nest raise themselves, in the API's words. */
function reworded(error: unknown): unknown {
  if (error instanceof Refusal) return error;
  const status = error instanceof HttpException ? error.getStatus() : (error as { status?: number }).status;
  if (status === 404)
    return new Refusal('NOT_FOUND', 'Nothing is here. This server has /, /graphql, /narrative and /health.');
  if (status === 413)
    return new Refusal(
      'REQUEST_TOO_LARGE',
      `The request is larger than the limit of ${REQUEST_LIMITS.bodyBytes / 2 ** 20} MB.`,
    );
  return status !== undefined && status < 500
    ? new Refusal('BAD_REQUEST', `The request cannot be read: ${(error as Error).message}.`)
    : error;
}

@Catch()
export class ErrorsFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    // A resolver's error is Apollo's to format.
    if (host.getType() !== 'http') throw error;
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) response.destroy();
    else send(response, errorReply(reworded(error)));
  }
}
