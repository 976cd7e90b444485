import type { InspectedReading, InspectedValue, Inspection } from 'bindloom';
import type { BindingReport, Pipeline, Station } from '../preview/protocol.js';
import { describe } from './describe.js';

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

/** An inspection as text, from the data context to the target. */
export function reportOf(inspection: Inspection): BindingReport {
  const { target, text, mode, status, errors } = inspection;
  const pipeline = pipelineOf(inspection);
  const hasValue = status === 'active' || status === 'fallback';
  const value = isHeld(inspection) ? 'unchanged' : hasValue ? describe(inspection.value) : 'nothing';
  pipeline.stations.push({ kind: 'target', name: target, value });
  return {
    target,
    text: text?.replace(/\s+/g, ' ') ?? '(bound in code)',
    mode,
    errors: [...errors],
    pipeline,
  };
}
