"""What is to be built: columns, beams and bars, and how much steel they take. In mm and kg."""
