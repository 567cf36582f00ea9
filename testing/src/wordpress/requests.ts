export interface LoggedRequest {
  method: string;
  /** Path and query, as sent. */
  url: string;
  headers: Record<string, string | string[] | undefined>;
  /** Of the response's body. */
  bytes: number;
  /** By `performance.now()`. */
  startedAt: number;
  endedAt?: number;
}

/** What a server has been asked since it started or was reset. */
export class Requests {
  log: LoggedRequest[] = [];
  inFlight = 0;
  mostInFlight = 0;

  get count(): number {
    return this.log.length;
  }

  get bytes(): number {
    return this.log.reduce((sum, request) => sum + request.bytes, 0);
  }

  reset(): void {
    this.log = [];
    this.mostInFlight = this.inFlight;
  }

  begin(request: Pick<LoggedRequest, "method" | "url" | "headers">): LoggedRequest {
    const entry = { ...request, bytes: 0, startedAt: performance.now() };
    this.log.push(entry);
    this.mostInFlight = Math.max(this.mostInFlight, ++this.inFlight);
    return entry;
  }

  end(entry: LoggedRequest): void {
    entry.endedAt = performance.now();
    this.inFlight--;
  }
}
