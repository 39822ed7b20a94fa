import { execFileSync } from 'node:child_process';

/** The resident memory of a process and its children. It needs `ps`, which Windows lacks. */
export const residentMegabytes = (pid) =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([own, parent]) => own === pid || parent === pid)
    .reduce((sum, [, , kilobytes]) => sum + kilobytes / 1024, 0);
