// An iterative CORDIC, which either measures the angle of a vector or finds the cosine and sine of an angle.
// The result is there, and `measured` is high after an angle, 1 + ceil(STEPS / UNROLL) clocks after the start.
module jacobi_svd_cordic #(
    parameter WIDTH = 24,  // of the vector
    parameter PRECISION = 20,  // fraction bits of cosine and sine; an angle has 10 more, and 4 integer bits
    parameter STEPS = 20,
    parameter UNROLL = 1,  // steps in one clock
    parameter ROUNDING = 0,
    parameter [PRECISION+13:0] PI = 0,
    parameter [PRECISION+13:0] SHRINK = 0,
    parameter [STEPS*(PRECISION+14)-1:0] ATAN = 0
) (
    input  wire                         clock,
    input  wire                         reset,
    input  wire                         measure,
    input  wire        [     WIDTH-1:0] across,
    input  wire        [     WIDTH-1:0] up,
    output reg                          measured,
    output wire        [PRECISION+13:0] angle,
    input  wire                         resolve,
    input  wire signed [PRECISION+13:0] direction,
    output wire        [ PRECISION+1:0] cosine,
    output wire        [ PRECISION+1:0] sine
);
  localparam ANGLE = PRECISION + 14;
  localparam INNER = WIDTH + 12;  // 10 bits below for the errors of the shifts, and 2 above for growth
  localparam CLOCKS = (STEPS + UNROLL - 1) / UNROLL;
  localparam COUNT = CLOCKS > 1 ? $clog2(CLOCKS) : 1;
  localparam LAST = CLOCKS - 1;
  localparam signed [ANGLE-1:0] QUARTER_TURN = PI >> 1;
  localparam [INNER-1:0] START = {{(INNER - ANGLE) {1'b0}}, SHRINK};

  reg busy, measuring, is_origin;
  reg [COUNT-1:0] count;
  reg signed [INNER-1:0] x, y;
  reg [ANGLE-1:0] z;

  // The ROM has a row for each clock.
  wire [UNROLL*ANGLE-1:0] rom[0:CLOCKS-1];
  genvar i;
  generate
    for (i = 0; i < CLOCKS * UNROLL; i = i + 1) begin : entry
      assign rom[i/UNROLL][i%UNROLL*ANGLE+:ANGLE] = ATAN[i%STEPS*ANGLE+:ANGLE];
    end
  endgenerate
  wire [UNROLL*ANGLE-1:0] arctangents = rom[count];

  // The steps of one clock. Each adder subtracts by inverting its operand and carrying one in.
  function [2*INNER+ANGLE-1:0] advance(input signed [INNER-1:0] u, input signed [INNER-1:0] v, input [ANGLE-1:0] w);
    reg signed [INNER-1:0] dx, dy;
    reg [ANGLE-1:0] dz;
    reg rising;
    integer k;
    begin
      for (k = 0; k < UNROLL; k = k + 1)
        if (LAST * UNROLL + k < STEPS || count != LAST[COUNT-1:0]) begin
          rising = measuring ? v[INNER-1] : !w[ANGLE-1];
          dx = v >>> k >>> count * UNROLL;
          dy = u >>> k >>> count * UNROLL;
          dz = arctangents[k*ANGLE+:ANGLE];
          u = u + (rising ? ~dx : dx) + {{(INNER - 1) {1'b0}}, rising};
          v = v + (rising ? dy : ~dy) + {{(INNER - 1) {1'b0}}, !rising};
          w = w + (rising ? ~dz : dz) + {{(ANGLE - 1) {1'b0}}, rising};
        end
      advance = {u, v, w};
    end
  endfunction

  function [INNER-1:0] widen(input [WIDTH-1:0] part);
    widen = {{2{part[WIDTH-1]}}, part, 10'b0};
  endfunction

  // CORDIC converges in the right half plane, so the left one first takes half a turn.
  wire is_behind = across[WIDTH-1];
  wire is_over = direction > QUARTER_TURN;
  wire is_under = direction < -QUARTER_TURN;

  always @(posedge clock) begin
    measured <= 1'b0;
    if (measure || resolve) begin
      busy <= 1'b1;
      measuring <= measure;
      count <= 0;
      if (measure) begin
        is_origin <= across == 0 && up == 0;
        x <= is_behind ? -widen(across) : widen(across);
        y <= is_behind ? -widen(up) : widen(up);
        z <= !is_behind ? 0 : up[WIDTH-1] ? -PI : PI;
      end else begin
        x <= is_over || is_under ? -START : START;
        y <= 0;
        z <= direction + (is_over ? -PI : is_under ? PI : 0);
      end
    end else if (busy) begin
      {x, y, z} <= advance(x, y, z);
      if (count == LAST[COUNT-1:0]) {busy, measured} <= {1'b0, measuring};
      else count <= count + 1'b1;
    end
    if (reset) {busy, measured} <= 2'b00;
  end

  assign angle = is_origin ? 0 : z;
  jacobi_svd_cast #(.IN(ANGLE - 2), .SHIFT(10), .OUT(PRECISION + 2), .ROUNDING(ROUNDING))
      round_cosine (.x(x[ANGLE-3:0]), .y(cosine));
  jacobi_svd_cast #(.IN(ANGLE - 2), .SHIFT(10), .OUT(PRECISION + 2), .ROUNDING(ROUNDING))
      round_sine (.x(y[ANGLE-3:0]), .y(sine));
endmodule
