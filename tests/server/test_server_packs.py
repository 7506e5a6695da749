import json
import shutil

from archipel.resources.packs import SHIPPED

TEXT = "Ses amis habite près du fleuve, et nous allons les voir dans la semaine."


def test_a_language_from_the_profiles_pack_is_listed_detected_and_checked(start_server, tmp_path):
    shutil.copytree(SHIPPED / "fr", tmp_path / "mine/zz", ignore=shutil.ignore_patterns("catalogue", "server.yaml"))
    (tmp_path / "archipel.yaml").write_text("packs: mine", encoding="utf-8")
    server = start_server()
    assert "zz" in [entry["code"] for entry in json.loads(server.request("GET", "/v2/languages").text)]
    assert "zz" in json.loads(server.request("GET", "/page/setup").text)["languages"]
    assert json.loads(server.post(language="auto", text=TEXT).text)["language"]["code"] == "zz"
    (match,) = server.matches(language="zz", text=TEXT, motherTongue="en")
    assert match["replacements"] == [{"value": "habitent"}]
