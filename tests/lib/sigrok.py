# SPDX-License-Identifier: GPL-2.0-only
"""A second opinion on a trace of the simulated wires."""

from testbed import host


def decode(vcd, directory, decoders, annotations):
    """The text of each annotation. Lines are called gpio0 and so on."""
    host.need("sigrok-cli")
    (directory / "trace.vcd").write_text(vcd)
    output = host.run(["sigrok-cli", "-I", "vcd:compress=2000", "-i", directory / "trace.vcd",
                       "-P", decoders, "-A", annotations])
    return [line.partition(": ")[2] for line in output.splitlines()]


def spi_frames(vcd, directory, wires):
    """The words of each frame, in hex."""
    return list(filter(None, decode(vcd, directory, f"spi:{wires}", "spi=mosi-transfer")))
