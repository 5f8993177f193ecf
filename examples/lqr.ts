// Balances a pendulum on a cart, of which only the position and the angle are measured: LQR with a Kalman filter.
import {
  add,
  array,
  diag,
  eigvals,
  expm,
  eye,
  hstack,
  matmul,
  norm,
  scale,
  slice,
  solve,
  solveDiscreteAre,
  subtract,
  vstack,
  zeros,
} from 'lapack-ts/linalg';
import type { NDArray } from 'lapack-ts/linalg';

type Matrix = NDArray<'float64'>;

// The state is position, speed, angle and angular speed; the input is the force on the cart.
const [cart, bob, length, gravity, step] = [1, 0.2, 0.5, 9.81, 0.02];
const dynamics = [
  [0, 1, 0, 0],
  [0, 0, (-bob * gravity) / cart, 0],
  [0, 0, 0, 1],
  [0, 0, ((cart + bob) * gravity) / (cart * length), 0],
];
const force = [0, 1 / cart, 0, -1 / (cart * length)];
const C = array([
  [1, 0, 0, 0],
  [0, 0, 1, 0],
]);

// With the force held over each step, one exponential gives both matrices of the discrete system.
const held = expm(scale(step, vstack(hstack(dynamics, force), zeros(5))));
const [A, B] = [slice(held, [0, 4], [0, 4]), slice(held, [0, 4], [4])];

/** The K for which u = -K x makes the sum of x^T Q x + u^T R u least. */
function optimalGain(A: Matrix, B: Matrix, Q: Matrix, R: Matrix): Matrix {
  const X = solveDiscreteAre(A, B, Q, R);
  return solve(add(R, matmul(B.T, X, B)), matmul(B.T, X, A), { assume: 'posdef' });
}

const K = optimalGain(A, B, diag([10, 1, 100, 1]), eye(1));
// The steady Kalman filter is the regulator of the transposed system, with the noises as weights.
const L = optimalGain(A.T, C.T, diag([1e-6, 1e-4, 1e-6, 1e-4]), scale(1e-6, eye(2))).T;

const radius = (M: Matrix): string => norm(eigvals(M), 'max').toFixed(4);
console.log(
  'gain:',
  K.toArray()[0]
    .map((k) => k.toFixed(2))
    .join(' '),
);
console.log(`spectral radius: open loop ${radius(A)}, regulator ${radius(subtract(A, matmul(B, K)))}`);

let [state, estimate] = [array([0, 0, 0.2, 0]), zeros(4)];
for (let k = 0; k < 500; k++) {
  const push = matmul(B, K, scale(-1, estimate));
  const correction = matmul(L, C, subtract(state, estimate));
  [state, estimate] = [add(matmul(A, state), push), add(add(matmul(A, estimate), push), correction)];
}
console.log(`after 10 s from a tilt of 0.2: |state| = ${norm(state).toExponential(0)}`);
