// Draws a syntax tree, with its words on one line in the order in which they are read.
import { svg } from './dom.js';

// A word's column is as wide as the longest function name, so that no two labels meet.
const ColumnWidth = 112;
const LevelHeight = 54;
const LabelHeight = 26;
const WordHeight = 74;

// A tree shrinks to fit a narrow screen while it can still be read, and then scrolls.
const SmallestScale = 0.58;

const leavesOf = node => node.children?.flatMap(leavesOf) ?? [node];

const heightOf = node => node.children ? 1 + Math.max(...node.children.map(heightOf)) : 0;

export function drawTree(root, { tag, dir }) {
  const leaves = dir === 'rtl' ? leavesOf(root).reverse() : leavesOf(root);
  const x = node => node.children ? (x(node.children[0]) + x(node.children.at(-1))) / 2 : (leaves.indexOf(node) + 0.5) * ColumnWidth;
  const y = node => (heightOf(root) - heightOf(node)) * LevelHeight;
  const draw = node => [
    svg('text', { x: x(node), y: y(node) + 18, class: node.children ? 'function' : 'category' }, [node.label, ...node.tags ?? []].join(' ')),
    node.lemma && svg('text', { x: x(node), y: y(node) + WordHeight - 8, class: 'leaf', lang: tag, direction: dir }, node.lemma),
    node.children?.map(child => [svg('path', { d: branch(x(node), y(node) + LabelHeight, x(child), y(child)) }), draw(child)]),
  ];

  const [width, height] = [leaves.length * ColumnWidth, y(leaves[0]) + WordHeight + LabelHeight];
  const tree = svg('svg', { class: 'tree', width, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': root.printed }, draw(root));
  tree.style.minWidth = `${width * SmallestScale}px`;
  return tree;
}

/** A branch reaches its column within one level and then falls straight, so that it crosses no other label. */
function branch(fromX, fromY, toX, toY) {
  return `M${fromX} ${fromY} L${toX} ${fromY + LevelHeight - LabelHeight} V${toY}`;
}
