"""Reads exported networks with other people's readers. Prints what each file holds, as JSON."""
import codecs
import csv
import html
import json
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import igraph
import networkx
import openpyxl


def with_igraph(graph, name="name"):
    return {
        "directed": graph.is_directed(),
        "nodes": [{**node.attributes(), "name": node[name]} for node in graph.vs],
        "edges": [[edge.source, edge.target, edge["weight"]] for edge in graph.es],
    }


def with_networkx(graph):
    places = {node: place for place, node in enumerate(graph)}
    return {
        "directed": graph.is_directed(),
        "nodes": [{"name": node, **data} for node, data in graph.nodes(data=True)],
        "edges": [[places[a], places[b], weight] for a, b, weight in graph.edges(data="weight")],
    }


def pajek(path):
    # Pajek needs the byte-order mark, and older versions of igraph refuse it.
    Path(path).write_bytes(Path(path).read_bytes().removeprefix(codecs.BOM_UTF8))
    read = with_igraph(igraph.Graph.Read_Pajek(path), "id")
    # Pajek resolves character references, and older versions of igraph leave that to the caller.
    for node in read["nodes"]:
        node["name"] = html.unescape(node["name"])
    return read


def dynamic_gexf(path):
    """NetworkX gives the spells, but keeps only the last weight of an edge."""
    graph = networkx.read_gexf(path)
    weights = [
        [graph.nodes[edge.get("source")]["name"], graph.nodes[edge.get("target")]["name"], value.get("start"), float(value.get("value"))]
        for edge in ElementTree.parse(path).findall(".//{*}edge")
        for value in edge.findall(".//{*}attvalue")
    ]
    return {"spells": {data["name"]: data["spells"] for _, data in graph.nodes(data=True)}, "weights": weights}


def table(path, delimiter=";"):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter, strict=True))


def workbook(path):
    with open(path, "rb") as file:
        sheets = openpyxl.load_workbook(file)
    return {
        sheet.title: [[{"formula": cell.value} if cell.data_type == "f" else cell.value for cell in row] for row in sheet.rows]
        for sheet in sheets
    }


def archive(path):
    with zipfile.ZipFile(path) as files:
        return {name: files.read(name).decode() for name in files.namelist()}


READERS = {
    "igraph-graphml": lambda path: with_igraph(igraph.Graph.Read_GraphML(path)),
    "igraph-pajek": pajek,
    "networkx-graphml": lambda path: with_networkx(networkx.read_graphml(path)),
    "networkx-gexf": lambda path: with_networkx(networkx.read_gexf(path)),
    "dynamic-gexf": dynamic_gexf,
    "csv": table,
    "comma-csv": lambda path: table(path, ","),
    "space-csv": lambda path: table(path, " "),
    "xlsx": workbook,
    "zip": archive,
}

json.dump([READERS[reader](path) for reader, path in json.load(sys.stdin)], sys.stdout)
