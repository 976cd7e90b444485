import type { InspectedReading, InspectedValue, Inspection } from 'bindloom';
import { describe } from './describe.js';
import type { BindingReport, Pipeline, Station } from './reports.js';

function stationOf(kind: Station['kind'], { name, value, stopped }: InspectedValue): Station {
  return stopped ? { kind: 'stop', name, value: stopped } : { kind, name, value: describe(value) };
}

function pipelineOf(reading: InspectedReading): Pipeline {
  const { kind, status, steps, stages, children, value } = reading;
  const stations = steps.map((step, index): Station => {
    const station = stationOf(index ? 'step' : 'source', step);
    return step.stopped ? { ...station, value: status === 'pending' ? 'waiting…' : 'no value' } : station;
  });
  if (kind !== 'binding') stations.push(joinOf(reading));
  stations.push(...stages.map((stage) => stationOf('converter', stage)));
  // A null on the way, or a target that refuses the value, stops it between two stations.
  if (status === 'stale') stations.push({ kind: 'stop', name: 'stale', value: 'not heard' });
  if (status !== 'active' && !stations.some((station) => station.kind === 'stop')) {
    stations.push({ kind: 'stop', name: 'stopped', value: 'no value' });
  }
  if (status === 'fallback')
    stations.push({ kind: 'fallback', name: 'FallbackValue', value: describe(value) });
  const reason = reading.reason ?? (isHeld(reading) ? 'DoNothing leaves the target as it is.' : '');
  return { status, stations, children: children.map(pipelineOf), reason };
}

/** Where the children of a composite meet. */
function joinOf({ kind, children }: InspectedReading): Station {
  if (kind === 'multi') {
    return { kind: 'step', name: 'MultiBinding', value: describe(children.map(({ value }) => value)) };
  }
  const winner = children.find(({ status }) => status === 'active' || status === 'fallback');
  return winner
    ? { kind: 'step', name: 'PriorityBinding', value: describe(winner.value) }
    : { kind: 'stop', name: 'PriorityBinding', value: 'no value' };
}

function isHeld({ stages, children }: InspectedReading): boolean {
  return stages.some(({ stopped }) => stopped === 'DoNothing') || children.some(isHeld);
}

/** The whole way to the target. Inside a control it begins with the binding that gives the input. */
function wayOf(inspection: Inspection): Pipeline {
  const { target, status, through } = inspection;
  const pipeline = pipelineOf(inspection);
  const hasValue = status === 'active' || status === 'fallback';
  const value =
    status === 'stale' || isHeld(inspection)
      ? 'unchanged'
      : hasValue
        ? describe(inspection.value)
        : 'nothing';
  return {
    ...pipeline,
    stations: [...pipeline.stations, { kind: 'target', name: target, value }],
    children: [...(through ? [wayOf(through)] : []), ...pipeline.children],
  };
}

/** An inspection as text, from the data context to the target. */
export function reportOf(inspection: Inspection): BindingReport {
  const { target, text, mode, errors } = inspection;
  return {
    target,
    text: text?.replace(/\s+/g, ' ') ?? '(bound in code)',
    mode,
    errors: [...errors],
    pipeline: wayOf(inspection),
  };
}
