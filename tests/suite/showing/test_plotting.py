from inpaintbench.suite.showing.plotting import line_styles


def test_a_method_keeps_its_colour_in_any_company_and_no_two_look_alike():
    built_in = ["framelet_sb", "idtdi_bm3d", "jlisd_sb", "sb", "fia"]
    solvers = ["mine", "framelet_sb-levels_2", *built_in]
    styles = line_styles(solvers, markers=True)
    for name in built_in:
        assert styles[name]["color"] == line_styles([name])[name]["color"]
    assert len({tuple(style.values()) for style in styles.values()}) == len(solvers)
    colours = [style["color"] for style in styles.values()]
    assert colours.count(styles["mine"]["color"]) == 1
