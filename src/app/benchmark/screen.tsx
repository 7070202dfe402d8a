// The benchmark's screen: its progress while it plays, and then its figures.
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { Button, HudButton } from '#ui/button.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import './benchmark.css';
import { QUALITY_NAMES } from '#app/settings/quality-names.ts';
import { BACKEND_NAMES, benchmarkReport } from './report.ts';
import { BenchmarkTour } from './tour.ts';

function Progress({ tour }: { readonly tour: BenchmarkTour }): VNode {
  const index = tour.index.value;
  const { backend, quality } = tour.steps[index]!;
  return (
    <div class="card benchmark-progress">
      <p role="status">
        <strong>
          {i18n._('Benchmark: {step, number} of {steps, number}', {
            step: index + 1,
            steps: tour.steps.length,
          })}
        </strong>
        <span translate={false}>{BACKEND_NAMES[backend]}</span> · {i18n._(QUALITY_NAMES[quality])}
      </p>
      <HudButton onClick={() => tour.stop()}>{i18n._('Stop')}</HudButton>
    </div>
  );
}

function Figures({ report, go }: { readonly report: string } & Pick<Services, 'go'>): VNode {
  return (
    <Dialog title={i18n._('Benchmark')} width={560} class="benchmark" onClose={() => go('#/')} onBack={null}>
      <small>
        {i18n._(
          'No frame can be shorter than a refresh of the display, which is 16.7 ms at 60 Hz. Nothing is uploaded.',
        )}
      </small>
      <pre class="report" translate={false}>
        {report}
      </pre>
      <div class="button-row">
        <CopyButton primary text={report} label={i18n._('Copy results')} />
        <Button onClick={() => go('#/benchmark')}>{i18n._('Run again')}</Button>
        <Button onClick={() => go('#/')}>{i18n._('Menu')}</Button>
      </div>
    </Dialog>
  );
}

export async function openBenchmark(services: Services): Promise<Screen> {
  const tour = new BenchmarkTour(services);
  const actions = new Actions(services.input, { stop: ['Escape', 'PadStart', 'PadB'] });
  const report = (): string => benchmarkReport(tour.timings, tour.missing, navigator.userAgent);
  return {
    name: 'benchmark',
    pausable: false,
    tunableSets: [],
    frame() {
      if (actions.pressed('stop') && !tour.finished) tour.stop();
      else tour.frame();
    },
    overlay: () =>
      tour.finished ? <Figures report={report()} go={services.go} /> : <Progress tour={tour} />,
    status: () => ({ finished: tour.finished, timed: tour.timings.length }),
    qualityChanged: () => tour.playing?.presenter.qualityChanged(),
    dispose: () => tour.dispose(),
  };
}
