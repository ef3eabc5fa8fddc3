# SPDX-License-Identifier: GPL-2.0-only
"""Kernels, module builds and virtual machines for the tests and the demo."""
