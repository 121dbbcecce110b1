using Microsoft.AspNetCore.Mvc;

namespace GeoGen.Web.Tests;

[ApiController]
public sealed class PointsController : ControllerBase
{
    [HttpGet("/query")]
    public ContentResult Query(GeoPoint point) => Content(point.ToString());

    [HttpGet("/heathrow")]
    public ActionResult<GeoPoint> Heathrow() => Ok(new GeoPoint(51.47, -0.4543));

    [HttpPost("/point")]
    public ContentResult Point([FromBody] GeoPoint point) => Content(point.ToString());

    [HttpPost("/trip")]
    public ContentResult Trip(Trip trip) => Content(trip.ToString());

    [HttpPost("/box")]
    public ContentResult Box(GeoBox box) => Content(box.ToString());

    [HttpPost("/utm")]
    public ContentResult Utm([FromBody] UtmPoint point) => Content(point.ToString());

    [HttpPost("/position")]
    public ContentResult Position(GeodeticPosition position) => Content(position.ToString());

    [HttpPost("/unmarked")]
    public ContentResult Unmarked(GeoPoint point) => Content(point.ToString());
}
