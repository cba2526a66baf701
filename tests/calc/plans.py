"""Plans worked out without the add-in."""
import math
from collections import namedtuple

Project = namedtuple("Project", "name division cost benefit status")


def undominated(outcomes):
    """Of pairs of cost and benefit."""
    best = []
    for cost, loss in sorted((cost, -benefit) for cost, benefit in outcomes):
        if not best or -loss > best[-1][1]:
            best.append((cost, -loss))
    return best


def whole_outcomes(projects, allows):
    """What plans of whole projects cost and deliver, if allows(division, cost, benefit) in each."""
    whole = [(0, 0)]
    for division in {project.division for project in projects}:
        own = [(0, 0)]
        for project in projects:
            if project.division == division and project.status != "excluded":
                taken = [(cost + project.cost, benefit + project.benefit) for cost, benefit in own]
                own = taken if project.status == "committed" else undominated(own + taken)
        own = [outcome for outcome in own if allows(division, *outcome)]
        whole = undominated((cost + more, benefit + gain)
                            for cost, benefit in whole for more, gain in own)
    return whole


def cheapest_shares(projects, minimums, target):
    """By sorting. Infinite if the targets are out of reach."""
    shares = {project: float(project.status == "committed") for project in projects}
    for division, need in [*minimums.items(), (None, target)]:
        own = [project for project in projects
               if division in (None, project.division) and project.status != "excluded"]
        need = (need or 0) - sum(project.benefit * shares[project] for project in own)
        for project in sorted(own, key=lambda project: project.cost / project.benefit):
            extra = max(0, min(1 - shares[project], need / project.benefit))
            shares[project] += extra
            need -= extra * project.benefit
        if need > 1e-9:
            return math.inf
    return sum(project.cost * share for project, share in shares.items())
