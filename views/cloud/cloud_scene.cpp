#include "views/cloud/cloud_scene.h"

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkNew.h>
#include <vtkOpenGLState.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>
#include <vtk_glew.h>

#include <cstring>
#include <numeric>

VTK_MODULE_INIT(vtkRenderingOpenGL2)  // NOLINT

namespace plumbline {
namespace {

vtkSmartPointer<vtkActor> unlitActorOf(vtkPolyData* data) {
  const vtkNew<vtkPolyDataMapper> mapper;
  mapper->SetInputData(data);
  mapper->SetColorModeToDirectScalars();
  mapper->StaticOn();
  auto actor = vtkSmartPointer<vtkActor>::New();
  actor->SetMapper(mapper);
  actor->GetProperty()->LightingOff();
  return actor;
}

vtkSmartPointer<vtkActor> actorOf(const CloudTile& tile) {
  const auto count = static_cast<vtkIdType>(tile.positions.size());
  const vtkNew<vtkPoints> points;
  points->SetDataTypeToFloat();
  points->SetNumberOfPoints(count);
  std::memcpy(points->GetVoidPointer(0), tile.positions.data(),
              tile.positions.size() * sizeof(tile.positions[0]));
  const vtkNew<vtkUnsignedCharArray> colours;
  colours->SetNumberOfComponents(3);
  colours->SetNumberOfTuples(count);
  std::memcpy(colours->GetPointer(0), tile.colours.data(), tile.colours.size() * sizeof(tile.colours[0]));

  std::vector<vtkIdType> all(tile.positions.size());
  std::iota(all.begin(), all.end(), 0);
  const vtkNew<vtkCellArray> vertices;
  vertices->Use32BitStorage();
  vertices->InsertNextCell(count, all.data());
  const vtkNew<vtkPolyData> data;
  data->SetPoints(points);
  data->SetVerts(vertices);
  data->GetPointData()->SetScalars(colours);
  return unlitActorOf(data);
}

void aim(vtkCamera& camera, const ShaftCamera& view) {
  const Vector3 focus = view.focus();
  const Vector3 eye = focus + 3000 * view.towardsViewer();
  camera.ParallelProjectionOn();
  camera.SetParallelScale(view.half_height);
  camera.SetPosition(eye.data());
  camera.SetFocalPoint(focus.data());
  camera.SetViewUp(view.up().data());
}

}  // namespace

struct CloudScene::Parts {
  vtkNew<vtkGenericOpenGLRenderWindow> window;
  vtkNew<vtkRenderer> renderer;
  vtkNew<vtkPlane> floor;
  vtkNew<vtkPlane> ceiling;
  std::shared_ptr<const CloudTiles> tiles;
  std::vector<vtkSmartPointer<vtkActor>> actors;  ///< one for each tile, made when it is first shown

  void showTiles(const Frame& frame) {
    if (frame.tiles != tiles) {
      for (const auto& actor : actors) {
        if (actor != nullptr) renderer->RemoveActor(actor);
      }
      tiles = frame.tiles;
      actors.assign(tiles ? tiles->size() : 0, nullptr);
    }
    for (std::size_t i = 0; i < actors.size(); ++i) {
      const CloudTile& tile = (*tiles)[i];
      const bool wanted = tile.detail <= frame.detail && frame.filter.covers(tile);
      if (wanted && actors[i] == nullptr) {
        renderer->AddActor(actors[i] = actorOf(tile));
        for (vtkPlane* plane : {floor.Get(), ceiling.Get()}) actors[i]->GetMapper()->AddClippingPlane(plane);
      }
      if (actors[i] == nullptr) continue;
      actors[i]->SetVisibility(static_cast<vtkTypeBool>(wanted));
      actors[i]->GetProperty()->SetPointSize(static_cast<float>(frame.point_size));
      actors[i]->SetScale(1, 1, frame.camera.squeeze);
    }
  }

  void clip(const Frame& frame) const {
    floor->SetOrigin(0, 0, frame.clip.low * frame.camera.squeeze);
    ceiling->SetOrigin(0, 0, frame.clip.high * frame.camera.squeeze);
  }
};

CloudScene::CloudScene() : parts_(std::make_unique<Parts>()) {
  parts_->renderer->SetBackground(0.13, 0.145, 0.17);
  parts_->renderer->SetBackgroundAlpha(1);
  parts_->floor->SetNormal(0, 0, 1);
  parts_->ceiling->SetNormal(0, 0, -1);
  vtkGenericOpenGLRenderWindow& window = *parts_->window;
  window.AddRenderer(parts_->renderer);
  window.SetMultiSamples(0);
  window.SetFrameBlitModeToBlitToCurrent();
  window.SetIsCurrent(true);
  window.SetSupportsOpenGL(1);
  window.SetReadyForRendering(true);
  window.SetOwnContext(0);
  window.OpenGLInit();
}

CloudScene::~CloudScene() {
  parts_->window->Finalize();
}

void CloudScene::render(const Frame& frame) {
  vtkGenericOpenGLRenderWindow& window = *parts_->window;
  // Qt and VTK share the context, and VTK caches its state.
  window.GetState()->Reset();
  window.GetState()->Push();
  window.GetState()->vtkglDepthFunc(GL_LEQUAL);
  parts_->showTiles(frame);
  parts_->clip(frame);
  aim(*parts_->renderer->GetActiveCamera(), frame.camera);
  parts_->renderer->ResetCameraClippingRange();
  window.SetSize(frame.pixels.width(), frame.pixels.height());
  window.Render();
  window.GetState()->Pop();
}

}  // namespace plumbline
