// Rotates a stream of elements x, y, x, y, ... to c x + s y, c y - s x, ... with two multipliers for each part.
// The result comes three clocks after its element. An element is {im, re}, or only re.
module jacobi_svd_rotator #(
    parameter WIDTH = 23,
    parameter PRECISION = 20,
    parameter PARTS = 1,
    parameter ROUNDING = 0
) (
    input  wire                   clock,
    input  wire                   valid,
    input  wire [PARTS*WIDTH-1:0] element,
    input  wire [PARTS*WIDTH-1:0] following,  // the element of the next clock
    input  wire [2*PRECISION+3:0] rotation,   // {c, s}
    input  wire                   is_y,
    input  wire                   phase,      // x and y are the two parts of one element
    input  wire                   inverse,    // rotates by (c, -s)
    input  wire                   conjugate,  // no rotation, but the conjugate,
    input  wire                   negate,     // or its negative
    input  wire [      PARTS-1:0] clear,      // the parts that become zero
    output wire [PARTS*WIDTH-1:0] result
);
  localparam [PRECISION+1:0] ONE = {2'b01, {PRECISION{1'b0}}};
  localparam PRODUCT = WIDTH + PRECISION + 2;

  reg signed [PRECISION+1:0] c, s;
  always @(posedge clock)
    if (valid) {c, s} <= conjugate ? {ONE, {(PRECISION + 2) {1'b0}}} : rotation;

  genvar k;
  generate
    for (k = 0; k < PARTS; k = k + 1) begin : part
      wire [WIDTH-1:0] value = element[k*WIDTH+:WIDTH];
      reg signed [WIDTH-1:0] own, partner;
      reg signed [PRODUCT-1:0] own_term, partner_term;
      reg [1:0] subtract, zero;
      reg [WIDTH-1:0] mixed;
      wire [WIDTH-1:0] rounded;

      always @(posedge clock) begin
        if (valid) begin
          own <= conjugate && negate != (k == 1) ? -value : value;
          partner <= conjugate || phase ? element[(PARTS-1-k)*WIDTH+:WIDTH] : is_y ? own : following[k*WIDTH+:WIDTH];
        end
        subtract <= {subtract[0], inverse != (phase ? k == 1 : is_y)};
        zero <= {zero[0], clear[k]};
        own_term <= c * own;
        partner_term <= s * partner;
        mixed <= zero[1] ? 0 : rounded;
      end

      wire [PRODUCT-1:0] sum = own_term + (subtract[1] ? ~partner_term : partner_term) + {{(PRODUCT - 1) {1'b0}}, subtract[1]};
      jacobi_svd_cast #(.IN(PRODUCT), .SHIFT(PRECISION), .OUT(WIDTH), .ROUNDING(ROUNDING), .OVERFLOW(2))
          round (.x(sum), .y(rounded));
      assign result[k*WIDTH+:WIDTH] = mixed;
    end
  endgenerate
endmodule
