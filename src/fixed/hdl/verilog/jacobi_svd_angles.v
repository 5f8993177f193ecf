// Takes the 2 x 2 block of a pair, an element a clock, and finds the rotations from the left and from the right.
// A rotation with one angle gives the same on both sides.
module jacobi_svd_angles #(
    parameter WIDTH = 23,
    parameter PRECISION = 20,
    parameter STEPS = 20,
    parameter UNROLL = 1,
    parameter ROUNDING = 0,
    parameter [PRECISION+13:0] PI = 0,
    parameter [PRECISION+13:0] SHRINK = 0,
    parameter [STEPS*(PRECISION+14)-1:0] ATAN = 0
) (
    input  wire                   clock,
    input  wire                   reset,
    input  wire                   take,
    input  wire [            1:0] corner,     // 0 (p, p), 1 (q, p), 2 (p, q), 3 (q, q)
    input  wire [      WIDTH-1:0] re,
    input  wire [      WIDTH-1:0] im,
    input  wire                   phase,      // the angle is that of the element at `pivot`
    input  wire [            1:0] pivot,
    input  wire                   two_sided,  // the angles diagonalize the block; with neither, (q, p) is annihilated
    input  wire                   start,
    output wire [2*PRECISION+3:0] left,       // {cosine, sine}
    output wire [2*PRECISION+3:0] right
);
  localparam ANGLE = PRECISION + 14;

  // For the block [a b; c d], the first vector is (a + d, c - b) and the second (a - d, c + b).
  reg [WIDTH:0] x0, y0, x1, y1;
  wire [WIDTH:0] element = {re[WIDTH-1], re};
  always @(posedge clock)
    if (take && phase) begin
      if (corner == pivot) {x0, y0, x1, y1} <= {2{element, im[WIDTH-1], im}};
    end else if (take)
      case (corner)
        2'd0: {x0, x1} <= {2{element}};
        2'd1: {y0, y1} <= {2{element}};
        2'd2: if (two_sided) {y0, y1} <= {y0 - element, y1 + element};
        2'd3: if (two_sided) {x0, x1} <= {x0 + element, x1 - element};
      endcase

  wire [1:0] measured;
  wire [ANGLE-1:0] alpha, beta;
  reg resolve;
  reg [ANGLE-1:0] left_angle, right_angle;
  reg [1:0] unused_halves;
  always @(posedge clock) begin
    resolve <= &measured && !reset;
    if (&measured) begin
      {left_angle, unused_halves[0]} <= {beta[ANGLE-1], beta} + {alpha[ANGLE-1], alpha};
      {right_angle, unused_halves[1]} <= {beta[ANGLE-1], beta} - {alpha[ANGLE-1], alpha};
      if (!two_sided) right_angle <= alpha;
    end
  end

  jacobi_svd_cordic #(
      .WIDTH(WIDTH + 1), .PRECISION(PRECISION), .STEPS(STEPS), .UNROLL(UNROLL), .ROUNDING(ROUNDING),
      .PI(PI), .SHRINK(SHRINK), .ATAN(ATAN)
  ) first (
      .clock(clock), .reset(reset), .measure(start), .across(x0), .up(y0), .measured(measured[0]), .angle(alpha),
      .resolve(resolve), .direction(left_angle), .cosine(left[PRECISION+2+:PRECISION+2]), .sine(left[0+:PRECISION+2])
  );
  jacobi_svd_cordic #(
      .WIDTH(WIDTH + 1), .PRECISION(PRECISION), .STEPS(STEPS), .UNROLL(UNROLL), .ROUNDING(ROUNDING),
      .PI(PI), .SHRINK(SHRINK), .ATAN(ATAN)
  ) second (
      .clock(clock), .reset(reset), .measure(start), .across(x1), .up(y1), .measured(measured[1]), .angle(beta),
      .resolve(resolve), .direction(right_angle), .cosine(right[PRECISION+2+:PRECISION+2]), .sine(right[0+:PRECISION+2])
  );
endmodule
