// A self-checking bench. It sends the samples one after another, every other one with random stalls on both sides.
// It checks every beat and the latency, and prints PASS or FAIL.
module jacobi_svd_tb;
  localparam IN_BITS = 8;
  localparam OUT_BITS = 8;
  localparam IN_BEATS = 4;  // of one sample
  localparam OUT_BEATS = 10;
  localparam SAMPLES = 1;
  localparam LATENCY = 1;

  reg [IN_BITS-1:0] stimulus[0:SAMPLES*IN_BEATS-1];
  reg [OUT_BITS-1:0] expected[0:SAMPLES*OUT_BEATS-1];

  reg aclk = 1'b0, aresetn = 1'b0, s_axis_tvalid = 1'b0, m_axis_tready = 1'b0;
  reg [IN_BITS-1:0] s_axis_tdata = 0;
  wire s_axis_tready, m_axis_tvalid, m_axis_tlast;
  wire [OUT_BITS-1:0] m_axis_tdata;

  jacobi_svd core (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
      .m_axis_tdata(m_axis_tdata), .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready), .m_axis_tlast(m_axis_tlast)
  );

  always #5 aclk = !aclk;

  integer sent = 0, received = 0, errors = 0, idle = 0, seed = 1;
  integer waited = -1;  // edges since the last element of A, while no result has come

  always @(posedge aclk) begin
    aresetn <= 1'b1;
    if (aresetn) begin
      idle = idle + 1;
      if (waited >= 0) waited = waited + 1;
      if (m_axis_tvalid && waited >= 0) begin
        if (waited != LATENCY) begin
          $display("sample %0d: latency %0d, expected %0d", received / OUT_BEATS, waited, LATENCY);
          errors = errors + 1;
        end
        waited = -1;
      end
      if (m_axis_tvalid && m_axis_tready) begin
        if (m_axis_tdata !== expected[received] || m_axis_tlast !== ((received + 1) % OUT_BEATS == 0)) begin
          $display("sample %0d, beat %0d: %h with tlast %b, expected %h", received / OUT_BEATS, received % OUT_BEATS,
                   m_axis_tdata, m_axis_tlast, expected[received]);
          errors = errors + 1;
        end
        received = received + 1;
        idle = 0;
      end
      if (s_axis_tvalid && s_axis_tready) begin
        sent = sent + 1;
        idle = 0;
        if (sent % IN_BEATS == 0) waited = 0;
      end

      if (!s_axis_tvalid || s_axis_tready) begin
        s_axis_tvalid <= sent < SAMPLES * IN_BEATS && (sent / IN_BEATS % 2 == 1 || $random(seed) % 3 != 0);
        s_axis_tdata <= stimulus[sent%(SAMPLES*IN_BEATS)];
      end
      m_axis_tready <= received / OUT_BEATS % 2 == 1 || $random(seed) % 3 != 0;

      if (received == SAMPLES * OUT_BEATS && errors == 0) begin
        $display("PASS: %0d samples", SAMPLES);
        $finish;
      end else if (received == SAMPLES * OUT_BEATS || idle > LATENCY + 1000) begin
        $display("FAIL: %0d wrong, %0d missing", errors, SAMPLES * OUT_BEATS - received);
`ifdef __ICARUS__
        $fatal;
`else
        $finish;
`endif
      end
    end
  end

  initial begin
    // The vectors.
  end
endmodule
