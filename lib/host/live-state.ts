import type { ErrorBody } from '../api/errors';
import { applyPatch, type HostEvent, type VolumeSize } from './live';
import type { HostSnapshot } from './model';

export type VolumeSizes = ReadonlyMap<string, VolumeSize>;

/** What a page knows after some events. The last snapshot outlives a disconnection, so that the view stays put. */
export interface LiveState {
  host: HostSnapshot | null;
  sizes: VolumeSizes;
  problem: ErrorBody | null;
  helperProgress: string | null;
}

export const INITIAL_LIVE_STATE: LiveState = { host: null, sizes: new Map(), problem: null, helperProgress: null };

export function applyEvent(state: LiveState, event: HostEvent): LiveState {
  switch (event.type) {
    case 'snapshot':
      return { ...INITIAL_LIVE_STATE, host: event.snapshot, sizes: new Map(Object.entries(event.sizes)) };
    case 'patch':
      return { ...state, host: state.host && applyPatch(state.host, event.patch) };
    case 'sizes': {
      const sizes = new Map(state.sizes);
      for (const [name, size] of Object.entries(event.sizes)) {
        if (size) sizes.set(name, size);
        else sizes.delete(name);
      }
      return { ...state, sizes };
    }
    case 'helper-image':
      return { ...state, helperProgress: event.progress };
    case 'disconnected':
      return { ...state, problem: event.error, helperProgress: null };
    default:
      return state;
  }
}
