import type { CallRecord } from '../../tools/call-record.js';

export const METRICS_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const BUCKET_SECONDS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, Number.POSITIVE_INFINITY];

export type Gauge = [name: string, help: string, value: number];
type Sample = [suffix: string, value: number];

interface ToolCalls {
  verdicts: Map<string, number>;
  buckets: { limit: number; count: number }[];
  count: number;
  seconds: number;
}

/** In Prometheus's text format. Every label value is one of our own words, so none needs escaping and none is unbounded. */
export class Metrics {
  private readonly tools = new Map<string, ToolCalls>();
  private readonly statuses = new Map<number, number>();

  countCall({ tool, verdict, durationMs }: CallRecord): void {
    let calls = this.tools.get(tool);
    if (!calls) {
      calls = {
        verdicts: new Map(),
        buckets: BUCKET_SECONDS.map((limit) => ({ limit, count: 0 })),
        count: 0,
        seconds: 0,
      };
      this.tools.set(tool, calls);
    }
    const seconds = durationMs / 1000;
    increment(calls.verdicts, verdict);
    calls.count++;
    calls.seconds += seconds;
    for (const bucket of calls.buckets) if (seconds <= bucket.limit) bucket.count++;
  }

  countResponse(status: number): void {
    increment(this.statuses, status);
  }

  render(gauges: Gauge[]): string {
    const tools = [...this.tools];
    const calls = tools.flatMap(([tool, { verdicts }]) =>
      [...verdicts].map(([verdict, count]): Sample => [`{tool="${tool}",verdict="${verdict}"}`, count]),
    );
    const durations = tools.flatMap(([tool, { buckets, seconds, count }]): Sample[] => [
      ...buckets.map(
        ({ limit, count }): Sample => [
          `_bucket{tool="${tool}",le="${Number.isFinite(limit) ? limit : '+Inf'}"}`,
          count,
        ],
      ),
      [`_sum{tool="${tool}"}`, seconds],
      [`_count{tool="${tool}"}`, count],
    ]);
    const responses = [...this.statuses].map(([status, count]): Sample => [`{status="${status}"}`, count]);
    return [
      family('abap_check_calls_total', 'counter', 'Tool calls by verdict.', calls),
      family('abap_check_call_duration_seconds', 'histogram', 'How long tool calls took.', durations),
      family('abap_check_http_responses_total', 'counter', 'HTTP responses by status.', responses),
      ...gauges.map(([name, help, value]) => family(name, 'gauge', help, [['', value]])),
    ].join('');
  }
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function family(name: string, type: string, help: string, samples: Sample[]): string {
  const lines = samples.map(([suffix, value]) => `${name}${suffix} ${value}\n`);
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join('')}`;
}
