# SPDX-License-Identifier: GPL-2.0-only
"""make demo: the real drivers on simulated boards in a VM, drawn in the terminal."""
