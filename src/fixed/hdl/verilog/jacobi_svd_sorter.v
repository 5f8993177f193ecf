// Ranks the diagonal by magnitude with one comparator. It is shown each element, and after it all of them.
module jacobi_svd_sorter #(
    parameter N = 2,
    parameter BITS = 1,  // of an index
    parameter WIDTH = 23
) (
    input  wire             clock,
    input  wire             take,
    input  wire [ BITS-1:0] index,      // of the element that is being ranked
    input  wire [   BITS:0] shown,      // 0 for that element, then 1 to N
    input  wire [WIDTH-1:0] magnitude,
    input  wire             sign,
    input  wire [ BITS-1:0] place,
    output wire [ BITS-1:0] at_place,   // the index that has this place in decreasing order
    output reg  [    N-1:0] negative
);
  reg [WIDTH-1:0] own;
  reg [BITS-1:0] rank;
  reg [BITS-1:0] order[0:N-1];

  // Equal values stay in their order.
  wire is_ahead = {magnitude, shown <= {1'b0, index}} > {own, 1'b0};
  wire [BITS-1:0] next_rank = is_ahead ? rank + 1'b1 : rank;

  always @(posedge clock)
    if (take && shown == 0) begin
      own <= magnitude;
      negative[index] <= sign;
      rank <= 0;
    end else if (take) begin
      rank <= next_rank;
      if (shown == N[BITS:0]) order[next_rank] <= index;
    end

  assign at_place = order[place];
endmodule
