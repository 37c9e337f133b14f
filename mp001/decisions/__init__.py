"""What the committee needs in order to vote: each option's effects, and the paradoxes."""
