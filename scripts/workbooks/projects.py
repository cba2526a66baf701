"""An invented town's projects: name, cost in thousands, and benefit in points."""
from .layout import Value

HEADINGS = ("Project", "Division", "Cost (000s)", "Benefit", "Status")
STATUSES = {"Twelve new flats": "excluded", "Fire door programme": "committed"}

PROJECTS = {
    "Roads": [
        ("Mill Bridge deck repair", 1240, 92), ("High Street resurfacing", 610, 58),
        ("Station Road roundabout", 880, 54), ("LED street lighting", 420, 61),
        ("School crossing signals", 135, 27), ("River cycle path", 530, 49),
        ("Bus lane on the ring road", 960, 57), ("Pothole programme", 310, 44),
        ("Market Square paving", 475, 22), ("Winter gritting depot", 390, 19),
        ("Traffic calming, east side", 180, 23), ("Park and ride site", 1450, 71)],
    "Water": [
        ("Trunk main replacement", 1680, 118), ("Leak detection sensors", 240, 46),
        ("Pumping station overhaul", 720, 63), ("Storm drain, Low Meadow", 890, 67),
        ("Smart meters, phase one", 560, 38), ("Reservoir lining", 1120, 59),
        ("Lead pipe removal", 640, 74), ("Treatment plant filters", 830, 66),
        ("Flood wall extension", 1390, 88), ("Sewer camera survey", 120, 17),
        ("Backup generators", 290, 21), ("Hydrant renewal", 170, 14)],
    "Schools": [
        ("North primary roof", 540, 62), ("Science labs refit", 780, 71),
        ("Four new classrooms", 1520, 124), ("Heat pumps, three schools", 690, 55),
        ("Step-free access", 260, 43), ("Kitchen modernisation", 330, 31),
        ("Library and study rooms", 410, 39), ("Sports hall floor", 150, 16),
        ("Classroom ventilation", 370, 48), ("Nursery extension", 860, 83),
        ("Network and laptops", 450, 52), ("Music rooms", 380, 18)],
    "Parks": [
        ("Playground renewals", 280, 29), ("Riverside promenade", 940, 47),
        ("Street tree planting", 160, 21), ("Skate park", 310, 17),
        ("Lido restoration", 1310, 52), ("Community gardens", 90, 11),
        ("All-weather pitch", 620, 36), ("Wetland reserve", 480, 27),
        ("Park lighting", 190, 15), ("Bandstand repair", 140, 6),
        ("Woodland trails", 210, 16), ("Public toilets", 230, 18)],
    "Housing": [
        ("Insulation, 200 homes", 1150, 109), ("Lift replacements", 670, 51),
        ("Fire door programme", 390, 57), ("Twelve new flats", 2100, 131),
        ("Empty homes refit", 740, 69), ("Night shelter", 520, 58),
        ("Damp and mould repairs", 340, 49), ("Rooftop solar", 810, 46),
        ("Accessible bathrooms", 270, 32), ("Estate landscaping", 300, 13),
        ("Boiler renewals", 590, 53), ("Door entry systems", 200, 15)],
}


def project_rows(per_division: int) -> list[list[Value]]:
    """With the divisions taking turns."""
    return [[name, division, cost, benefit, STATUSES.get(name, "")]
            for index in range(per_division) for division, projects in PROJECTS.items()
            for name, cost, benefit in [projects[index]]]
