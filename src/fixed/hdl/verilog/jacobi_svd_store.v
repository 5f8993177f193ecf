// The RAM, in which each lane reads and writes one element a clock. An address is {row, column}.
// Several lanes get a bank for each column, and element (i, j) lies in bank i + j. So the elements of a row, and those of
// a column, are all in different banks.
module jacobi_svd_store #(
    parameter LANES = 1,
    parameter ROWS = 6,
    parameter COLUMN_BITS = 1,
    parameter ADDRESS = $clog2(ROWS) + COLUMN_BITS,
    parameter WORD = 23
) (
    input  wire                     clock,
    input  wire [        LANES-1:0] read,
    input  wire [LANES*ADDRESS-1:0] read_address,
    output wire [   LANES*WORD-1:0] read_data,  // from the next clock until the next read
    input  wire [        LANES-1:0] write,
    input  wire [LANES*ADDRESS-1:0] write_address,
    input  wire [   LANES*WORD-1:0] write_data
);
  localparam ROW_BITS = ADDRESS - COLUMN_BITS;
  localparam LANE_BITS = LANES > 1 ? $clog2(LANES) : 1;

  function [LANE_BITS-1:0] lane_of(input [LANES-1:0] claims);
    integer i;
    begin
      lane_of = 0;
      for (i = 1; i < LANES; i = i + 1) if (claims[i]) lane_of = i[LANE_BITS-1:0];
    end
  endfunction

  genvar b, k;
  generate
    if (LANES == 1) begin : single
      reg [WORD-1:0] ram[0:(ROWS<<COLUMN_BITS)-1];
      reg [WORD-1:0] word;
      always @(posedge clock) begin
        if (write) ram[write_address] <= write_data;
        if (read) word <= ram[read_address];
      end
      assign read_data = word;
    end else begin : banked
      wire [WORD-1:0] words[0:(1<<COLUMN_BITS)-1];
      wire [COLUMN_BITS-1:0] read_banks[0:LANES-1], write_banks[0:LANES-1];
      wire [ROW_BITS-1:0] read_rows[0:LANES-1], write_rows[0:LANES-1];
      wire [WORD-1:0] offers[0:LANES-1];

      for (k = 0; k < LANES; k = k + 1) begin : lane
        localparam COLUMN = k * ADDRESS, ROW = COLUMN + COLUMN_BITS;
        reg [COLUMN_BITS-1:0] source;
        assign read_banks[k] = read_address[ROW+:COLUMN_BITS] + read_address[COLUMN+:COLUMN_BITS];
        assign write_banks[k] = write_address[ROW+:COLUMN_BITS] + write_address[COLUMN+:COLUMN_BITS];
        assign read_rows[k] = read_address[ROW+:ROW_BITS];
        assign write_rows[k] = write_address[ROW+:ROW_BITS];
        assign offers[k] = write_data[k*WORD+:WORD];
        always @(posedge clock) if (read[k]) source <= read_banks[k];
        assign read_data[k*WORD+:WORD] = words[source];
      end

      for (b = 0; b < 1 << COLUMN_BITS; b = b + 1) begin : bank
        wire [LANES-1:0] readers, writers;
        for (k = 0; k < LANES; k = k + 1) begin : claim
          assign readers[k] = read[k] && read_banks[k] == b;
          assign writers[k] = write[k] && write_banks[k] == b;
        end
        wire [LANE_BITS-1:0] reader = lane_of(readers), writer = lane_of(writers);

        reg [WORD-1:0] ram[0:ROWS-1];
        reg [WORD-1:0] word;
        always @(posedge clock) begin
          if (|writers) ram[write_rows[writer]] <= offers[writer];
          if (|readers) word <= ram[read_rows[reader]];
        end
        assign words[b] = word;
      end
    end
  endgenerate
endmodule
