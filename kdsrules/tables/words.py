"""What a batch says in its own words."""

from kdsrules.rulebook.model import Text

_WORDS = {
    "blank force": Text(
        "{name} 칸이 비어 있다. 빈 칸은 0이 아니다. 0을 적거나 --blank-forces를 지정한다.",
        "{name} is empty, and an empty force is not zero. Write 0, or give --blank-forces.",
    ),
    "as on line": Text(
        "{line}행과 같은 판정이다. 그 행의 사유: {why}", "Its verdict is that of line {line}, where: {why}"
    ),
    "no member": Text("부재 목록에 없는 요소의 부재력이다.", "It has forces, but no member of the list has it."),
    "no forces": Text("부재력 표에 이 부재의 행이 없다.", "The force table has no row for it."),
    "absent": Text(
        "부재력 표에 없는 요소가 있다: {elements}.", "The force table has no row for its elements {elements}."
    ),
    "ends only": Text(
        "양 끝의 부재력만 있고 그 사이에서 모멘트가 극값을 가진다. 중간 위치도 출력한다.",
        "The table has only its ends, and the moment has a peak between them. Export the stations between.",
    ),
    "longer": Text(
        "요소의 길이(약 {length} m)가 입력한 길이보다 길다. 입력한 간격으로 지지된 것으로 보았다.",
        "Its element is about {length} m long, more than the length given, at which it is taken to be braced.",
    ),
    "lone bound": Text(
        "최댓값이나 최솟값만 있는 포락값이 있다. 반대쪽은 크기가 같다고 보았으므로 양쪽을 모두 출력하여 다시 검토한다.",
        "An envelope has only its max or its min. The other is taken to be no larger: export both, and check again.",
    ),
    "undecided": Text("그 밖에 {count}개 행은 판정하지 못하였다.", "{count} more of its rows could not be judged."),
    "not simultaneous": Text(
        "포락값이므로 동시에 작용하는 부재력이 아니다.", "An envelope: its forces are not simultaneous."
    ),
    "tension positive": Text("인장이 +", "tension is positive"),
    "compression positive": Text("압축이 +", "compression is positive"),
    "first order": Text(
        "1차 모멘트는 부재의 곡률에 대해서만 증폭한다. 횡변위가 생기는 골조는 2차해석 결과를 쓴다.",
        "First-order moments are amplified for member curvature only. A swaying frame needs a second-order analysis.",
    ),
    "envelope": Text(
        "포락값은 동시에 작용하지 않으므로 최댓값과 최솟값의 가장 불리한 조합으로 검토하였다.",
        "The bounds of an envelope are not simultaneous. The worst mix of them is checked, to be on the safe side.",
    ),
    "concurrent": Text(
        "성분별 최댓값 표는 그 행만 검토한다. 어느 성분도 최대가 아닌 하중조합이 지배할 수 있다.",
        "An envelope by component is not every set of simultaneous forces: one that is extreme in none may govern.",
    ),
    "load cases": Text(
        "표에 하중조합이 아닌 하중조건이 있으며 그대로 검토하였다. 계수를 곱하려면 --combine을 지정한다.",
        "The table has load cases that are not combinations, and they are checked unfactored. --combine factors them.",
    ),
    "neglected": Text("요청에 따라 무시한 부재력: {forces}", "Neglected, as asked: {forces}"),
    "not read": Text(
        "{name}: 표를 알아볼 수 없어 읽지 않았다.", "{name} holds no table that is known, and was not read."
    ),
    "read as": Text("{name}: {layout}", "{name}: read as {layout}"),
    "flat": Text("한 행에 검토 하나", "a job in each row"),
    "member list": Text("부재 목록", "a member list"),
    "rows": Text("{rows}행 검토: {counts}", "{rows} rows checked: {counts}"),
    "members": Text("{rows}행 검토. 부재: {counts}", "{rows} rows checked. Members: {counts}"),
    "problems": Text("판정하지 못한 행", "Rows that could not be judged"),
    "more": Text("그 밖에 {count}개", "and {count} more"),
    "reading": Text("읽은 방법", "Reading"),
    "results": Text("결과", "Results"),
    "gravest only": Text(
        "가장 불리한 {count}개 부재의 계산서만 작성하였다.", "Sheets are written for the gravest {count} members only."
    ),
    "where": Text("요소 {element}, {combination}, 위치 {station}", "element {element}, {combination}, at {station}"),
    "lightest": Text(
        "모든 하중 경우에 적합한 가장 가벼운 KS 단면", "The lightest KS sections that pass every load case"
    ),
    "none passes": Text("조건에 맞는 KS 단면 중 적합한 것이 없다.", "No KS section within the limits passes."),
    "passed over": Text("판정하지 못한 단면 {count}개: {why}", "{count} sections could not be judged: {why}"),
    "advice": Text("권고사항 초과", "advice exceeded"),
    "line": Text("{line}행", "line {line}"),
}


def said(key: str, lang: str, **parts: object) -> str:
    return _WORDS[key].say(lang).format(**parts)
