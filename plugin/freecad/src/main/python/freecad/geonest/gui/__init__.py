"""The task panel."""
