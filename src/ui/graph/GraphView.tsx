import cytoscape from 'cytoscape';
import { useEffect, useRef } from 'react';
import type { RelationInfo } from '../../session/catalog';
import { counted, grouped } from '../../text/words';
import { useAnswer } from '../engine/use-answer';
import { WorkerClient } from '../engine/worker-client';
import { paletteFor, SANS } from '../palette';
import { useAppearance } from '../state/appearance';
import type { layOut } from './layout';

const layouts = new WorkerClient<{ layOut: typeof layOut }>(
  () =>
    new Worker(new URL('../../../workers/layout.ts', import.meta.url), { type: 'module', name: 'layout' }),
);

export default function GraphView({ relation }: { readonly relation: RelationInfo }) {
  const container = useRef<HTMLDivElement>(null);
  const colours = paletteFor(useAppearance((state) => state.dark));
  const { value } = useAnswer(relation.key, async (bench) => {
    const graph = await bench.graph(relation.key);
    const nodes = graph.nodes.map((label) => ({ width: label.length * 7 + 20, height: 26 }));
    const kind = graph.edges.length > 0 && graph.edges.length < 100 ? 'layered' : 'force';
    return {
      graph,
      nodes,
      points: await layouts.call((worker) => worker.layOut({ kind, nodes, edges: graph.edges })),
    };
  });

  useEffect(() => {
    if (!value) return undefined;
    const { graph, nodes, points } = value;
    const cy = cytoscape({
      container: container.current,
      layout: { name: 'preset' },
      maxZoom: 2,
      elements: [
        ...graph.nodes.map((label, i) => ({
          data: { id: `n${i}`, label, ...nodes[i] },
          position: { ...points[i] },
        })),
        ...graph.edges.map(({ source, target, label }) => ({
          data: { source: `n${source}`, target: `n${target}`, label },
        })),
      ],
      style: [
        {
          selector: 'node',
          style: {
            label: 'data(label)',
            width: 'data(width)',
            height: 'data(height)',
            shape: 'round-rectangle',
            'text-valign': 'center',
            'font-size': 12,
            'font-family': SANS,
            color: colours.text,
            'background-color': colours.accentSoft,
          },
        },
        {
          selector: 'edge',
          style: {
            label: 'data(label)',
            width: 1,
            'curve-style': 'bezier',
            'target-arrow-shape': 'triangle',
          },
        },
      ],
    });
    return () => cy.destroy();
  }, [value, colours]);

  return (
    <>
      <div className="graph-canvas" ref={container} role="img" aria-label={`Graph of ${relation.name}`} />
      {value && (
        <p className="note">
          {counted(value.graph.nodes.length, 'node')}, {grouped(value.graph.shownTuples)} of{' '}
          {counted(relation.count, 'tuple')}
        </p>
      )}
    </>
  );
}
