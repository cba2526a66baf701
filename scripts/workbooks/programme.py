"""An invented town's capital programme: spending in thousands over three years, and its rules."""
from .layout import Value

# Name, division, site, the three years, benefit in points, needs, excludes.
PROJECTS: list[list[Value]] = [
    ["Quarry Lane access road", "Roads", "", 620, 180, 0, 21],
    ["Bus depot", "Roads", "", 0, 760, 540, 118, "Quarry Lane access road"],
    ["Electric bus chargers", "Roads", "", 0, 0, 430, 57, "Bus depot"],
    ["Mill Bridge repair", "Roads", "Mill Bridge", 540, 260, 0, 68],
    ["Mill Bridge replacement", "Roads", "Mill Bridge", 380, 900, 720, 149],
    ["High Street resurfacing", "Roads", "", 610, 0, 0, 52, "", "High Street pedestrian zone"],
    ["High Street pedestrian zone", "Roads", "", 150, 480, 310, 77],
    ["LED street lighting", "Roads", "", 140, 140, 140, 61],
    ["Trunk main replacement", "Water", "", 720, 640, 320, 126],
    ["Leak detection sensors", "Water", "", 240, 0, 0, 46],
    ["Lead pipe removal", "Water", "", 220, 220, 200, 74],
    ["Low Meadow storm drain", "Water", "Low Meadow", 410, 480, 0, 69],
    ["Low Meadow flood basin", "Water", "Low Meadow", 120, 530, 610, 103],
    ["Treatment plant filters", "Water", "", 0, 330, 500, 63, "Trunk main replacement"],
    ["North primary roof", "Schools", "North primary", 540, 0, 0, 58],
    ["North primary rebuild", "Schools", "North primary", 300, 1100, 950, 171],
    ["Science labs refit", "Schools", "", 0, 390, 390, 71],
    ["Step-free access", "Schools", "", 130, 130, 0, 43],
    ["Nursery extension", "Schools", "", 460, 400, 0, 83],
    ["Classroom ventilation", "Schools", "", 190, 0, 180, 48],
    ["Riverside promenade", "Parks", "", 0, 420, 520, 59, "Low Meadow flood basin"],
    ["Playground renewals", "Parks", "", 100, 90, 90, 29],
    ["Lido restoration", "Parks", "", 510, 800, 0, 66],
    ["Street tree planting", "Parks", "", 60, 50, 50, 22],
    ["All-weather pitch", "Parks", "", 0, 0, 620, 39],
    ["Insulation, 200 homes", "Housing", "", 400, 400, 350, 109],
    ["Heat pumps, 200 homes", "Housing", "", 0, 280, 560, 86, "Insulation, 200 homes"],
    ["Fire door programme", "Housing", "", 390, 0, 0, 57],
    ["Twelve new flats", "Housing", "", 350, 950, 800, 137, "Quarry Lane access road"],
    ["Night shelter", "Housing", "", 320, 200, 0, 55],
]

RULES: list[list[Value]] = [
    ["Year 1", "", "", "", 4000, "The first year's budget"],
    ["Year 2", "", "", "", 4500, "The second year's"],
    ["Year 3", "", "", "", 3500, "The third year's"],
    ["", "Division", "", 2, 5, "A fair number for each division"],
    ["Benefit", "Division", "Parks", 120, "", "Promised for the parks"],
    ["", "Site", "", "", 1, "One design per site"],
    ["", "", "", "", 16, "All that the staff can manage"],
]
