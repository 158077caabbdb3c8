import { fill } from '../common/geometry.ts';
import { hasGradient, type Tint } from './tint.tsx';

/** A look's gradient, for moving pictures, which cannot be a background to blend it with. */
export function GradientOver({ tint }: { tint: Tint }) {
  if (!hasGradient(tint) || !tint.color) return null;
  return (
    <div
      className="picture"
      style={{
        background: fill(tint.color, tint.colorEnd, tint.gradientType ?? 'horizontal'),
        mixBlendMode: 'multiply',
      }}
    />
  );
}
