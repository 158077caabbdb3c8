import { fill } from '../common/geometry.ts';
import { hasGradient, type Look } from './look.tsx';

/** A look's gradient, for moving pictures, which cannot be a background to blend it with. */
export function GradientOver({ look }: { look: Look }) {
  if (!hasGradient(look) || !look.color) return null;
  return (
    <div
      className="picture"
      style={{
        background: fill(look.color, look.colorEnd, look.gradientType ?? 'horizontal'),
        mixBlendMode: 'multiply',
      }}
    />
  );
}
