"""From a house's plan to the loads of each of its walls (annex H). Lengths in mm, forces in N."""
