import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { performance } from 'node:perf_hooks';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { RequestWatcher } from '#platform/http/listener.ts';
import { JOB_CHANNEL, type JobReport } from '#platform/jobs/scheduler.ts';

const BUCKETS = [0.005, 0.02, 0.1, 0.5, 2, 10];

export interface Metrics {
  registry: Registry;
  watch(listener: string): RequestWatcher;
  stop(): void;
}

/** Labels hold only words of our own: a route's pattern, never its URL or its caller (S1). */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];

  const requests = new Histogram({
    name: 'befund_request_seconds',
    help: 'Requests and their durations.',
    labelNames: ['listener', 'route', 'status'],
    buckets: BUCKETS,
    registers,
  });

  const jobs = new Counter({
    name: 'befund_job_runs_total',
    help: 'Runs of background jobs in this process.',
    labelNames: ['name', 'outcome'],
    registers,
  });

  const countJob = (message: unknown): void => {
    const report = message as JobReport;

    jobs.inc({ name: report.job, outcome: 'error' in report ? 'failed' : 'done' });
  };

  addProcessGauges(registry);
  addCpuCounter(registry);
  subscribe(JOB_CHANNEL, countJob);

  return {
    registry,
    watch: (listener) => (route, status, milliseconds) =>
      requests.observe({ listener, route, status }, milliseconds / 1000),
    stop: () => void unsubscribe(JOB_CHANNEL, countJob),
  };
}

function addCpuCounter(registry: Registry): void {
  const counter: Counter = new Counter({
    name: 'process_cpu_seconds_total',
    help: 'Processor time used.',
    registers: [registry],

    collect() {
      const { user, system } = process.cpuUsage();

      counter.reset();
      counter.inc((user + system) / 1e6);
    },
  });
}

function addProcessGauges(registry: Registry): void {
  const gauges: [name: string, help: string, read: () => number][] = [
    ['process_resident_memory_bytes', 'Memory in use.', () => process.memoryUsage.rss()],
    [
      'process_start_time_seconds',
      'When the process started.',
      () => performance.timeOrigin / 1000,
    ],
    [
      'befund_busy_seconds',
      'For how long the process has been busy.',
      () => performance.eventLoopUtilization().active / 1000,
    ],
  ];

  for (const [name, help, read] of gauges) {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [registry],
      collect: () => gauge.set(read()),
    });
  }
}
